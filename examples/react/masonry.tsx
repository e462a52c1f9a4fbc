import { createEditor, type Definition, type Editor, type MasonryDocument } from 'pixi-masonry';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';

interface Props {
  /** Keep it the same between renders: another list makes another editor. */
  readonly definitions: readonly Definition[];
  readonly value: MasonryDocument;
  readonly onChange: (value: MasonryDocument) => void;
  readonly readOnly?: boolean;
}

/** A controlled editor: it shows `value`, and an edit stays only if `onChange` makes it the value. */
export function Masonry({ definitions, value, onChange, readOnly = false }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  /** The document that the editor holds. */
  const [shown, setShown] = useState<MasonryDocument>();
  const edited = useEffectEvent((document: MasonryDocument) => {
    setShown(document);
    onChange(document);
  });

  useEffect(() => {
    // StrictMode cleans up before the editor exists. The signal then takes it out of the page at once.
    const life = new AbortController();
    createEditor(host.current!, { definitions, signal: life.signal }).then(
      (created) => {
        created.on('change', ({ origin }) => origin !== 'load' && edited(created.program.toJSON()));
        setShown(undefined);
        setEditor(created);
      },
      (error) => life.signal.aborted || reportError(error),
    );
    return () => life.abort();
  }, [definitions]);

  useEffect(() => {
    if (!editor || value === shown) return;
    editor.program.load(value);
    setShown(value);
  }, [editor, value, shown]);

  useEffect(() => void (editor && (editor.readOnly = readOnly)), [editor, readOnly]);

  return <div id="editor" ref={host} />;
}
