// Holds the socket, and passes its sound straight to the audio thread, so that a busy page cannot
// make a gap. The first message gives the address and the audio thread's port; the rest are sent on.

const HEADER_BYTES = 16;
const [LANE_AT, LAST_AT, TAKE_AT, FRAME_AT] = [0, 1, 4, 8];

/** @param {ArrayBuffer} bytes @returns {Chunk} */
function decode(bytes) {
  const header = new DataView(bytes);
  return {
    lane: header.getUint8(LANE_AT),
    last: header.getUint8(LAST_AT) !== 0,
    take: header.getInt32(TAKE_AT, true),
    frame: Number(header.getBigInt64(FRAME_AT, true)),
    samples: new Int16Array(bytes, HEADER_BYTES),
  };
}

self.onmessage = ({ data: address, ports: [audio] }) => {
  const socket = new WebSocket(address);
  socket.binaryType = 'arraybuffer';
  /** @param {MessageEvent<string>} message */
  const send = ({ data }) => socket.readyState === WebSocket.OPEN && socket.send(data);
  self.onmessage = send;
  socket.onopen = () => {
    audio.onmessage = send;
  };
  socket.onmessage = ({ data }) =>
    typeof data === 'string'
      ? self.postMessage(JSON.parse(data))
      : audio.postMessage(decode(data), [data]);
  socket.onclose = ({ reason }) => self.postMessage({ type: 'closed', reason });
};
