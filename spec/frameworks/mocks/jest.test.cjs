const { jest: tools, test } = require('@jest/globals');

require('./cases.cjs')({
  test,
  library: require('awaitpoint'),
  testing: require('awaitpoint/testing'),
  url: process.env.API_URL,
  timers: { fake: tools.useFakeTimers, advance: tools.advanceTimersByTimeAsync, real: tools.useRealTimers },
});
