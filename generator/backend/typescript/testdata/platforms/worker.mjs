import { Client } from "sdk";
import { makeCalls } from "./calls.mjs";

let shared;
let logons = 0;

export default {
  // This request ends while its logon is under way, and workerd then drops the logon's timer.
  async fetch(_, { settings: { url, appSecret } }) {
    await new Promise((onAsked) => {
      const sessionProvider = async () => {
        onAsked();
        await scheduler.wait(++logons === 1 ? 600_000 : 1);
        return "session";
      };
      shared = new Client({ url, appKey: "key", appSecret, sessionProvider, timeoutMs: 500 });
      shared.user.logout().catch(() => {});
    });
    return new Response();
  },

  async test(_, env) {
    await makeCalls({ ...env.settings, runtime: "workerd" });
    await env.self.fetch("http://127.0.0.1/");
    // The first call joins the lost logon and is refused. On a busy machine, others may time out.
    for (let tries = 1; ; tries++) {
      try {
        return await shared.user.logout();
      } catch (error) {
        if (tries === 20) {
          throw error;
        }
      }
    }
  },
};
