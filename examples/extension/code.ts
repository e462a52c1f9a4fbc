import type { Brick, ExtensionCode } from 'pixi-masonry';

const isDry = (brick: Brick): boolean => brick.type === 'garden.plant' && brick.next?.type !== 'garden.water';

/** Imported when the command or the check first runs. The keys are the ids in the manifest. */
const code: ExtensionCode = {
  commands: {
    'garden.water'({ editor: { program }, notify, t }) {
      const dry = [...program.walk()].filter(isDry);
      // One transaction is one step to undo.
      program.transact(() => {
        for (const plant of dry) program.connect(program.create('garden.water').id, { after: plant.id });
      });
      notify(t('watered', { count: dry.length }), 'info');
    },
  },
  checks: {
    'garden.dry': { brick: (brick, { t }) => (isDry(brick) ? [{ message: t('This plant needs water.') }] : []) },
  },
};

export default code;
