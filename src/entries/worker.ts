// simmatch/worker
export { layoutInWorker, type WorkerLayoutOptions } from "../plugins/worker/layout.ts";
export {
  LayoutSupervisor as default,
  LayoutSupervisor,
  type SupervisorParameters,
} from "../plugins/worker/supervisor.ts";
