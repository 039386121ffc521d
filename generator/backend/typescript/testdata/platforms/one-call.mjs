import { Client } from "sdk";

const user = await new Client().user.get({ userId: "1" });
console.log(typeof user.userId);
