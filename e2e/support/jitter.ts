/**
 * Runs in the page. Holds up frames and the messages to workers, by up to `most` milliseconds each, so that a test
 * or a part of the app that counts on their timing fails here and not by chance elsewhere.
 */
export function jitter(most: number) {
  const pause = () => Math.random() * most;
  const request = requestAnimationFrame;
  const waiting = new Map<number, FrameRequestCallback>();
  let count = 0;
  const frame = (time: number) => {
    for (const [id, callback] of Array.from(waiting)) if (waiting.delete(id)) callback(time);
    setTimeout(() => request(frame), pause());
  };
  request(frame);
  window.requestAnimationFrame = (callback) => (waiting.set(++count, callback), count);
  window.cancelAnimationFrame = (id) => void waiting.delete(id);

  // oxlint-disable-next-line typescript/unbound-method
  const post = Worker.prototype.postMessage;
  const queues = new WeakMap<Worker, Promise<unknown>>();
  Worker.prototype.postMessage = function (...message) {
    const turn = (queues.get(this) ?? Promise.resolve()).then(
      () => new Promise((done) => setTimeout(done, pause())),
    );
    queues.set(
      this,
      turn.then(() => post.apply(this, message)),
    );
  };
}
