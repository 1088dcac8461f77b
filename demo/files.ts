// Files that are dropped or chosen.
import type { ReadOptions } from "../src/entries/io.ts";
import { element } from "./elements.ts";
import { form, readingOptions } from "./reading.ts";

export function watchFiles(read: (files: File[], options: ReadOptions) => void): void {
  const picker = element<HTMLInputElement>("#files");
  // They are kept even if they fail, since the form may be what they need.
  let latest: File[] = [];

  const take = (files: FileList | null | undefined): void => {
    if (!files?.length) return;
    latest = [...files];
    form.reset();
    element("#own").hidden = false;
    read(latest, {});
  };
  form.onchange = () => form.reportValidity() && read(latest, readingOptions());
  form.onsubmit = (event) => event.preventDefault();
  element("#open").onclick = () => picker.click();
  picker.onchange = () => {
    take(picker.files);
    // Otherwise the same file, mended, could not be chosen again.
    picker.value = "";
  };

  const invite = (on: boolean): boolean => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (invite(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  addEventListener("dragleave", () => invite(false));
  addEventListener("drop", (event) => {
    invite(false);
    if (event.dataTransfer?.files.length) event.preventDefault();
    take(event.dataTransfer?.files);
  });
}
