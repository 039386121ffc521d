import { Client } from "sdk";

// Nothing here tells Next.js that the page is dynamic, or that its calls must not be cached.
export default async function Page() {
  const client = new Client({
    async sessionProvider() {
      await client.user.logon({ userName: "tomson", password: "secret" });
      return process.env.ROP_SESSION;
    },
  });
  for (const _ of [1, 2, 3]) {
    await client.order.search({}, { headers: { "x-check": "read" } });
    await client.user.create({ userName: "tomson" }, { headers: { "x-check": "write" } });
  }
  return <p>all were called</p>;
}
