// What the @inko-ts packages share. It is not public: the packages pin each other's exact version,
// and anything here may change in any release.
export { startTimer, timeUntil } from './timer.js';
