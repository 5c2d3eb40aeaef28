import { Converter } from 'typedoc';
import { publicEntries, readPackages } from './scripts/lib/workspace.mjs';

/** Names each module as users import it, where TypeDoc would use its path. */
function nameModules({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      module.name = `@inko-ts/${module.name.replace('/src', '')}`;
    }
  });
}

export default {
  name: 'inko-ts',
  entryPoints: readPackages()
    .flatMap(publicEntries)
    .map(({ source }) => source),
  plugin: [nameModules],
  readme: 'none',
  out: 'site',
  excludeInternal: true,
  excludePrivate: true,
  disableSources: true,
  treatWarningsAsErrors: true,
};
