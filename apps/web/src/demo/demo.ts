import './demo.css';

export { People } from './people.tsx';
export { ShopkeeperPhone } from './shopkeeper-phone.tsx';
export { Stand } from './stand.tsx';
export { Scan } from './scan.tsx';
