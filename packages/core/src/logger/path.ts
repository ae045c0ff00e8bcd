/** One leading slash, no doubled ones and none at the end: `shop//cart/` is `/shop/cart`. */
export function normalizePath(path: string): string {
  return /^(\/[^/]+)+$/.test(path) ? path : `/${path.split("/").filter(Boolean).join("/")}`;
}
