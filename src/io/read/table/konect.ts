export { readEntities } from "../konect.ts";
