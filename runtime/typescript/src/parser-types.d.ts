// The parser's build in one file has the same exports as its main one, but no types of its own.
declare module "@rgrove/parse-xml/dist/browser.js" {
  export * from "@rgrove/parse-xml";
}
