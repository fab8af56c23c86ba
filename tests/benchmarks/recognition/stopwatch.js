// Runs in the page. It times each press of the shutter, and leaves the result in `window.shot`.
(() => {
  const longTasks = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  const tasks = [];
  longTasks.observe({ type: "longtask" });
  let marks;

  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => {
        if (marks && data.id === marks.question) marks.answered = performance.now();
      });
    }
    postMessage(message, ...rest) {
      if (message.path?.[0] === "start") window.engine = message.argumentList[0].value.engine;
      if (marks && message.argumentList?.[0]?.value === "read") {
        Object.assign(marks, { question: message.id, asked: performance.now() });
      }
      super.postMessage(message, ...rest);
    }
  };

  addEventListener(
    "click",
    ({ target, timeStamp }) => {
      if (!target.closest("[aria-label='Take photo']")) return;
      marks = { pressed: timeStamp };
      window.shot = new Promise(whenEditable);
    },
    true,
  );

  /** The photo can be tapped from the same render that lists its foods, or finds none. */
  function whenEditable(resolve, reject) {
    const deadline = setTimeout(
      () => reject(new Error("The photo gave no result within a minute.")),
      60_000,
    );
    const watcher = new MutationObserver(() => {
      if (!document.querySelector("[aria-label='Name a spot on the photo']")) return;
      watcher.disconnect();
      clearTimeout(deadline);
      // A task queued from a frame's callback runs once that frame is painted.
      requestAnimationFrame(() => setTimeout(() => resolve(timings(performance.now()))));
    });
    watcher.observe(document.body, { childList: true, subtree: true });
  }

  function timings(shown) {
    const { pressed, asked, answered } = marks;
    const during = [...tasks.splice(0), ...longTasks.takeRecords()].filter(
      (task) => task.startTime + task.duration > pressed,
    );
    return {
      total: shown - pressed,
      storing: asked - pressed,
      reading: answered - asked,
      showing: shown - answered,
      longestTask: Math.max(0, ...during.map((task) => task.duration)),
    };
  }
})();
