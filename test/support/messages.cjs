/** Whole values over a pipe that blocks. */
const { readSync, writeFileSync } = require("node:fs");
const { deserialize, serialize } = require("node:v8");

function readAll(descriptor, length) {
  const bytes = Buffer.alloc(length);
  for (let done = 0, count = 0; done < length; done += count) {
    count = readSync(descriptor, bytes, done, length - done);
    if (count === 0) return undefined;
  }
  return bytes;
}

exports.send = (descriptor, value) => {
  const body = serialize(value);
  writeFileSync(descriptor, Buffer.concat([Buffer.from(Uint32Array.of(body.length).buffer), body]));
};

/** Nothing once the other end is gone. */
exports.receive = (descriptor) => {
  const length = readAll(descriptor, 4)?.readUInt32LE();
  return length && deserialize(readAll(descriptor, length));
};
