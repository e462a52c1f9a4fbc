import { createClock } from './clock.js';

window.driver = createClock();
