export default { test: { globals: true, setupFiles: ['setup.js'], include: ['caught.cases.js'] } };
