// A container such as a project might write for itself: Spring's names and rules, on top of the compiler's metadata.
// It shares no code with beanshift's model of those rules, so that it can judge a rewrite.

function defaultName({ name }) {
  return /^[A-Z]{2}/.test(name) ? name : name[0].toLowerCase() + name.slice(1);
}

module.exports = class SpringNamedContainer {
  #beans = [];
  #primaries = new Set();
  /** For each prototype, what its properties ask for; for each class, what its parameters do. */
  #requests = new Map();

  #stereotype = (given) => {
    if (typeof given === 'function') return this.#stereotype()(given);
    return (type) => void this.#beans.push({ type, name: given ?? defaultName(type) });
  };

  #asking = (details) => (target, key, position) => {
    if (!this.#requests.has(target)) this.#requests.set(target, {});
    const own = this.#requests.get(target);
    own[key ?? position] = { ...own[key ?? position], ...details };
  };

  decorators = {
    Component: this.#stereotype,
    Service: this.#stereotype,
    Primary: () => (type) => void this.#primaries.add(type),
    Autowired: () => this.#asking({}),
    Qualifier: (name) => this.#asking({ name }),
    Resource: (options) => this.#asking({ name: options?.name, triesMemberName: true }),
  };

  /** Every bean, in the order of its declaration. */
  start() {
    if (new Set(this.#beans.map(({ name }) => name)).size < this.#beans.length) {
      throw new Error('two beans share a name');
    }
    return this.#beans.map((bean) => this.#instanceOf(bean));
  }

  #instanceOf(bean) {
    if (bean.instance) return bean.instance;
    if (bean.isBegun) throw new Error(`${bean.name} is on a cycle of constructors`);
    bean.isBegun = true;
    bean.instance = new bean.type(...this.#argumentsOf(bean));
    const lineage = [];
    for (let one = bean.type.prototype; one; one = Object.getPrototypeOf(one)) lineage.unshift(one);
    for (const prototype of lineage) {
      for (const [member, request] of Object.entries(this.#requests.get(prototype) ?? {})) {
        const type = Reflect.getOwnMetadata('design:type', prototype, member);
        bean.instance[member] = this.#valueFor({ ...request, type, member }, bean);
      }
    }
    return bean.instance;
  }

  /** A parameter's name is not known at run time, so it chooses nothing. */
  #argumentsOf(bean) {
    let owner = bean.type;
    while (owner && !Reflect.hasOwnMetadata('design:paramtypes', owner)) owner = Object.getPrototypeOf(owner);
    const types = owner ? Reflect.getOwnMetadata('design:paramtypes', owner) : [];
    return types.map((type, position) => this.#valueFor({ ...this.#requests.get(owner)?.[position], type }, bean));
  }

  #valueFor(request, asker) {
    const others = this.#beans.filter((bean) => bean !== asker);
    // The compiler records no type for the elements of an array.
    if (request.type === Array) return others.map((bean) => this.#instanceOf(bean));
    const found = this.#candidatesFor(request, others);
    if (found.length !== 1) throw new Error(`${asker.name} finds ${found.length} beans for a ${request.type.name}`);
    return this.#instanceOf(found[0]);
  }

  #candidatesFor({ name, type, member, triesMemberName }, beans) {
    const namesakes = beans.filter((bean) => bean.name === (name ?? member));
    const fits = (bean) => bean.type === type || bean.type.prototype instanceof type;
    if (name !== undefined || (triesMemberName && namesakes.length > 0)) return namesakes.filter(fits);
    const typed = beans.filter(fits);
    if (typed.length < 2) return typed;
    const primaries = typed.filter((bean) => this.#primaries.has(bean.type));
    return primaries.length > 0 ? primaries : namesakes.filter(fits);
  }
};
