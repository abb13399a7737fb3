// Asks the server again as one types, and shows only the answer to the latest question.

const usualPause = 120;

// ask(signal) fetches an answer. The pane is marked busy for as long as it shows an older one.
export function live(pane, ask, show, showRefusal) {
  let timer, current;
  async function run(signal) {
    try {
      const answer = await ask(signal);
      if (!signal.aborted) show(answer);
    } catch (error) {
      if (!signal.aborted) showRefusal(error);
    }
    if (!signal.aborted) pane.ariaBusy = "false";
  }
  return (pause = usualPause) => {
    clearTimeout(timer);
    current?.abort();
    current = new AbortController();
    pane.ariaBusy = "true";
    timer = setTimeout(run, pause, current.signal);
  };
}
