/** What the shopkeeper's page of codes loads from /shop/, and so keeps for use with no network. */
export const SHOP_PAGE_FILES = ['codes.js', 'shop.css'];
