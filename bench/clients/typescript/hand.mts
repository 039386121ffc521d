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
export async function searchByHand(search: Search): Promise<Page<bigint>> {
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
  form.sort();
  let text = secret;
  for (const [name, value] of form) {
    text += name + value;
  }
  const hash = createHash("sha1").update(text + secret);
  form.set("sign", hash.digest("hex").toUpperCase());

  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), 30_000);
  try {
    const response = await fetch(url, { method: "POST", body: form, signal: controller.signal });
    const page = (await response.json()) as Page<number>;
    if (!response.ok || "errorToken" in page) {
      throw new Error(`the call failed: ${JSON.stringify(page)}`);
    }
    const items = page.items.map((item) => ({ ...item, id: BigInt(item.id) }));
    return { total: BigInt(page.total), items };
  } finally {
    clearTimeout(timer);
  }
}
