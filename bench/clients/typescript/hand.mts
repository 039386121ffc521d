import { createHash } from "node:crypto";

interface Search {
  keyword: string;
  page: number;
  pageSize: number;
  inStock: boolean;
  shop: string;
}

interface Item<Id> {
  id: Id;
  title: string;
  price: number;
  onSale: boolean;
}

interface Page<Int64> {
  total: Int64;
  items: Item<Int64>[];
}

const { ROP_URL: url = "", ROP_APP_KEY: appKey = "", ROP_APP_SECRET: secret = "" } = process.env;

/** Calls item.search as a partner with no SDK would, with the same time-out. */
export async function searchRop(search: Search): Promise<Page<bigint>> {
  const form = new URLSearchParams({
    appKey,
    method: "item.search",
    v: "1.0",
    format: "json",
    locale: "zh_CN",
    keyword: search.keyword,
    page: String(search.page),
    pageSize: String(search.pageSize),
    inStock: String(search.inStock),
    shop: search.shop,
  });
  sign("sha1", form);
  const reply = await post<Page<number>>(url, form);
  if ("errorToken" in reply) {
    throw new Error(`the call failed: ${JSON.stringify(reply)}`);
  }
  return readPage(reply);
}

export async function searchJd(search: Search): Promise<Page<bigint>> {
  const pack = "360buy_param_json";
  const packed = JSON.stringify(search);
  const query = new URLSearchParams({
    app_key: appKey,
    method: "item.search",
    v: "2.0",
    timestamp: new Date(Date.now() + 8 * 3_600_000).toISOString().slice(0, 19).replace("T", " "),
    [pack]: packed,
  });
  sign("md5", query);
  query.delete(pack);
  const form = new URLSearchParams({ [pack]: packed });
  const reply = await post<Record<string, Page<number>>>(`${url}?${query}`, form);
  const { item_search_responce: result } = reply;
  if (!result) {
    throw new Error(`the call failed: ${JSON.stringify(reply)}`);
  }
  return readPage(result);
}

/** The least that a download can cost on fetch: no signature, signal or time-out. */
export async function fetchBare(size: string): Promise<number> {
  const reader = (await fetch(`${url}?size=${size}`)).body?.getReader();
  let total = 0;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    total += read.value.length;
  }
  return total;
}

function sign(digest: string, params: URLSearchParams): void {
  params.sort();
  let text = secret;
  for (const [name, value] of params) {
    text += name + value;
  }
  const hash = createHash(digest).update(text + secret);
  params.set("sign", hash.digest("hex").toUpperCase());
}

async function post<Reply>(address: string, body: URLSearchParams): Promise<Reply> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 30_000);
  try {
    const response = await fetch(address, { method: "POST", body, signal: controller.signal });
    if (!response.ok) {
      throw new Error(`the call failed: ${await response.text()}`);
    }
    return (await response.json()) as Reply;
  } finally {
    clearTimeout(timer);
  }
}

function readPage(page: Page<number>): Page<bigint> {
  const items = page.items.map((item) => ({ ...item, id: BigInt(item.id) }));
  return { total: BigInt(page.total), items };
}
