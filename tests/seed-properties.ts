import { configureGlobal } from 'fast-check';

// One fixed seed makes every run repeatable. Set PROPERTY_SEED to explore other inputs.
configureGlobal({ seed: Number(process.env['PROPERTY_SEED'] ?? 20_270_101) });
