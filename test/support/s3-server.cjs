// Runs an S3-compatible server on loopback over the folder given, and prints its port.
const S3rver = require('@20minutes/s3rver');

new S3rver({
  address: '127.0.0.1',
  port: 0,
  silent: true,
  directory: process.argv[2],
  configureBuckets: [{ name: 'radar' }],
})
  .run()
  .then(({ port }) => console.log(port));
