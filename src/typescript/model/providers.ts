import { append, cached, unique } from '../../support/collections';
import type { Key } from '../symbols/keys';
import { locationOf } from '../symbols/project-class';
import type { BindingFacts, FileFacts } from '../syntax/facts';
import { isTest } from '../syntax/file-kinds';
import type { Container, Model, Provider } from './model';

/** What each container can hand out: its decorated classes, and its bindings outside tests. */
export class Providers {
  private readonly indexes = new Map<Container, Map<string, Provider[]>>();

  constructor(private readonly model: Model) {}

  under(container: Container, key: Key): readonly Provider[] {
    return this.indexOf(container).get(key.id) ?? [];
  }

  private indexOf(container: Container): Map<string, Provider[]> {
    return cached(this.indexes, container, () => {
      const index = new Map<string, Provider[]>();
      for (const provider of [...this.decorated(container), ...this.bound(container)]) {
        for (const id of unique(provider.keys.map((key) => key.id))) append(index, id, provider);
      }
      return index;
    });
  }

  private *decorated(container: Container): Iterable<Provider> {
    for (const owner of container.register ? this.model.classes : []) {
      const bean = this.model.beanOf(owner);
      if (bean?.container !== container || owner.isAbstract) continue;
      const { id, label } = this.model.keys.ofClass(owner);
      yield { id, label, at: locationOf(owner), implementation: owner, ...container.register!(bean, this.model) };
    }
  }

  private *bound({ bindings }: Container): Iterable<Provider> {
    for (const file of this.model.sources.files) {
      if (file.bindings.length === 0 || isTest(file.path)) continue;
      for (const binding of file.bindings) if (bindings?.test(binding.how)) yield this.providerOf(file, binding);
    }
  }

  private providerOf(file: FileFacts, { key, target, how, named, replaces, line }: BindingFacts): Provider {
    const { keys } = this.model;
    const token = keys.of(file, key);
    // The body of a factory is not compared: only what is plainly named.
    const isPlain = target && (target.name || /^[^\n{(]{1,40}$/.test(target.text));
    const value = isPlain ? keys.of(file, target) : { id: how, label: `${token.label} (${how})` };
    return {
      id: `${token.id} ${value.id}`,
      label: value.label,
      at: { file: file.path, line },
      keys: [token],
      implementation: /^(?:to|toSelf|toService|useClass|useExisting)$/.test(how)
        ? this.model.classNamed(file, target?.name)
        : undefined,
      named: named && keys.of(file, named),
      traits: replaces ? [how, 'rebind'] : [how],
    };
  }
}
