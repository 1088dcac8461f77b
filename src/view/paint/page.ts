// A page in one file, which works offline: its data, script and styles are all inside it.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { InputError } from "../../graph/errors.ts";
import { escapeMarkup, plainText } from "../text.ts";
import { fromDeltas, toDeltas } from "./deltas.ts";

export interface Page {
  title: string;
  /** An object that JSON can hold. The script gets it back from `pageData()`. */
  data: object | null;
  /** A bundled script, run when the body has been read. */
  script: string;
  style?: string;
  /** Markup for the body. Users' text in it must have been through `escapeMarkup`. */
  body?: string;
}

const DATA_ID = "simmatch-data";

/** The page can fetch nothing, whatever its data holds. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

/** Data of more characters than this is deflated, and stands in the page as one JSON string of base 64. */
const MOST_PLAIN = 500_000;
/** Higher levels take twice the time to save a few parts in a hundred. */
const LEVEL = 4;

function dataText(data: unknown): string {
  try {
    const json = JSON.stringify(toDeltas(data));
    if (json.length <= MOST_PLAIN) return json.replaceAll("<", "\\u003c");
    return `"${btoa(strFromU8(deflateSync(strToU8(json), { level: LEVEL }), true))}"`;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(
      "the page would be larger than a browser can read; use fewer snapshots or attributes",
    );
  }
}

export function htmlPage({ title, data, script, style = "", body = "" }: Page): string {
  // Inside a script element, "</script" ends it and "<!--" can keep it from ending.
  const json = dataText(data);
  const code = script.replace(/<(?=\/script|!--)/gi, "\\x3c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escapeMarkup(plainText(title))}</title>
<style>${style}</style>
</head>
<body>
<noscript>This page draws its graph with JavaScript, which is turned off.</noscript>
${body}
<script type="application/json" id="${DATA_ID}">${json}</script>
<script>${code}</script>
</body>
</html>
`;
}

/** In the page: the data that `htmlPage` put there. */
export function pageData<T>(): T {
  const text = document.getElementById(DATA_ID)!.textContent;
  const isDeflated = text.startsWith('"');
  const json = isDeflated ? strFromU8(inflateSync(strToU8(atob(text.slice(1, -1)), true))) : text;
  return fromDeltas(JSON.parse(json)) as T;
}
