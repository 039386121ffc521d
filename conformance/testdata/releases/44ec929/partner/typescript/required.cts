import sdk = require("sdk");

export = sdk;
