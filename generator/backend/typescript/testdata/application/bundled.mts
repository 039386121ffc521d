import { Client, GatewayError } from "sdk";

const { user } = new Client({ session: "s", format: "xml" });
const found = await user.get({ userId: "1" });
const error = await user.get({ userId: "1" }, { extraParams: { mock_error: "9" } }).catch((e) => e);
console.log(typeof found.userId, error instanceof GatewayError);
