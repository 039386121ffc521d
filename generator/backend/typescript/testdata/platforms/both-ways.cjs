const required = require("sdk");

import("sdk").then((imported) => console.log(imported.GatewayError === required.GatewayError));
