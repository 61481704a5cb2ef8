export function isJavaScript(path: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(path);
}

export function isTypeScript(path: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(path);
}

/** Components that hold script which beanshift does not parse. */
export function isTemplate(path: string): boolean {
  return /\.(?:vue|svelte|astro)$/.test(path);
}

export function isTest(path: string): boolean {
  return /[.-](?:spec|test)\.\w+$|(?:^|\/)(?:tests?|__tests__|__mocks__)\//.test(path);
}
