import { condaPrograms } from "./programs.js";
import { folder, freshCopy, npmEnvironment } from "./project.js";

const ACT = `${condaPrograms("act")}/act`;
const FLAGS =
  "-P ubuntu-latest=-self-hosted --action-offline-mode --pull=false --no-cache-server --container-daemon-socket -";

/** Runs a workflow in which OWNER/ctxguard@v1 is this repository. */
export function act(workspace, event, workflow, payload = {}) {
  const runner = folder({ "workflow.yml": workflow, "event.json": JSON.stringify(payload) });
  const args = [
    ...[event, ...FLAGS.split(" "), "-W", runner.path("workflow.yml"), "-e", runner.path("event.json")],
    ...["--local-repository", `OWNER/ctxguard@v1=${freshCopy().root}`],
  ];
  const env = {
    ...npmEnvironment(),
    ACT_DISABLE_VERSION_CHECK: "1",
    XDG_CACHE_HOME: runner.root,
    XDG_CONFIG_HOME: runner.root,
  };
  return workspace.exec(ACT, args, { env });
}
