export function dump(item) {
  return `debug text of ${item.sku}`;
}
