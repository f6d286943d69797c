import module from 'node:module';

interface NewerModule {
  registerHooks(hooks: object): void;
}

/**
 * Installs the `resolve` and `load` that a module exports. Node may call them synchronously or not,
 * so they must not be async, and may only return what `next` gives, without looking at it.
 */
export async function addModuleHooks(url: string): Promise<void> {
  // Node 26 deprecates `register`, and before Node 25 `registerHooks` is missing or unfinished.
  if (parseInt(process.versions.node) < 25) module.register(url);
  else (module as unknown as NewerModule).registerHooks({ ...((await import(url)) as object) });
}
