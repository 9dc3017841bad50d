/** What an instance's classes give it, nearest first: getters and methods, which its type shows and a spread drops. */
export function inheritedMembers(instance: object): Map<string, PropertyDescriptor> {
  const members = new Map<string, PropertyDescriptor>();
  let owner = Reflect.getPrototypeOf(instance);
  // The last prototype is `Object.prototype`, of this realm or another.
  for (; owner && Reflect.getPrototypeOf(owner); owner = Reflect.getPrototypeOf(owner)) {
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (key !== "constructor" && !members.has(key) && !Object.hasOwn(instance, key))
        members.set(key, member);
  }
  return members;
}
