import { Comment, Converter } from 'typedoc';
import { publicEntries, readPackages } from './scripts/lib/workspace.mjs';

const packages = readPackages();

/** Names each module as users import it, not by its path, and describes each package. */
function nameModules({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      module.name = `@inko-ts/${module.name.replace('/src', '')}`;
      const text = packages.find(({ manifest }) => manifest.name === module.name)?.manifest
        .description;
      if (text) module.comment ??= new Comment([{ kind: 'text', text }]);
    }
  });
}

export default {
  name: 'inko-ts',
  entryPoints: packages.flatMap(publicEntries).map(({ source }) => source),
  plugin: [nameModules],
  readme: 'none',
  out: 'site',
  excludeInternal: true,
  excludePrivate: true,
  disableSources: true,
  useFirstParagraphOfCommentAsSummary: true,
  treatWarningsAsErrors: true,
};
