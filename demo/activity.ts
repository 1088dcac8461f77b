// The bar of progress with its Cancel button, and the box for errors.
import { element } from "./elements.ts";
import { withControls } from "./reading.ts";
import type { Watch } from "./work.ts";

let running: AbortController | undefined;

element("#progress button").onclick = () => running?.abort();
element("#error button").onclick = () => showError("");

function showError(message: string): void {
  element("#error").hidden = message === "";
  element("#error p").replaceChildren(...withControls(message));
}

function showBusy(busy: boolean): void {
  element("#progress").hidden = !busy;
  element("#view").ariaBusy = String(busy);
}

/**
 * Runs a task in place of any that is running. If it fails or the user cancels it, `undo` is called;
 * not so if a later task replaces it.
 */
export async function attempt(task: (watch: Watch) => Promise<void>, undo: () => void): Promise<void> {
  running?.abort();
  const own = (running = new AbortController());
  const report = (done: number, text: string): void => {
    element<HTMLProgressElement>("#progress progress").value = done;
    element("#progress span").textContent = text;
  };
  report(0, "Starting");
  showError("");
  showBusy(true);
  try {
    await task({ signal: own.signal, report });
  } catch (error) {
    if (!own.signal.aborted) showError(error instanceof Error ? error.message : String(error));
    if (running === own) undo();
  }
  if (running === own) showBusy(false);
}
