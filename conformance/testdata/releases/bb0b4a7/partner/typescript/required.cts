import sdk = require("sdk");

export = (): sdk.Client => new sdk.Client();
