export class Crash extends Error {}

/** The pipeline as one worker sees it. It pauses round each step, and dies for good after `steps` of them. */
export function mortal(pipeline, pause, steps, onWrite = () => {}) {
  let left = steps;
  const step =
    (act) =>
    async (...args) => {
      await pause();
      if (left-- <= 0) throw new Crash();
      const result = await act(...args);
      await pause();
      return result;
    };
  const { store, outbox } = pipeline;
  const write = (key, body, replacing) => store.write(key, body, replacing).then(() => onWrite(key, body));
  return {
    ...pipeline,
    store: { ...store, head: step(store.head), read: step(store.read), write: step(write), remove: step(store.remove) },
    outbox: { hold: step(outbox.hold) },
  };
}
