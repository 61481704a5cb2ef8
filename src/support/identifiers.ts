export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** As JavaBeans does it: a name that starts with two capitals stays. */
export function decapitalize(name: string): string {
  return /^\p{Lu}\p{Lu}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}
