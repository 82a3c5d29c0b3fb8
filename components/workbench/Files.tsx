import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { download } from '../share/download.ts';
import { Editor } from './Editor.tsx';
import { fileNameProblem, isMainFile } from './file-names.ts';
import { readSuppliedFile } from './read-file.ts';
import { IS_SOURCE } from './run.ts';
import { TextField } from './TextField.tsx';
import { Transcript } from './Transcript.tsx';

interface SuppliedProps {
  id: string;
  files: Record<string, string>;
  /** By name, the highlighted code of each source file. Only the build passes it. */
  sourceHtml?: Record<string, string>;
  /** Files can also be added and removed. */
  manage: boolean;
  onEdit(files: Record<string, string>): void;
  onRemove(remaining: Record<string, string>): void;
  onRun(): void;
}

const labelOf = (index: number): string => `Contents of supplied file ${index + 1}`;

export function SuppliedFiles(props: SuppliedProps): JSX.Element {
  const { id, files, sourceHtml, manage, onEdit, onRemove, onRun } = props;
  const entries = Object.entries(files);
  const without = (name: string): Record<string, string> =>
    Object.fromEntries(entries.filter(([other]) => other !== name));
  return (
    <div class="wb-section wb-files">
      {entries.map(([name, text], index) => (
        <details key={name} open>
          <summary>
            <span class="wb-label">File</span> <code>{name}</code>
          </summary>
          {IS_SOURCE.test(name) ? (
            <Editor
              id={`${id}-file-${index}`}
              label={labelOf(index)}
              language="cpp"
              source={text}
              onChange={(next) => onEdit({ ...files, [name]: next })}
              onRun={onRun}
            >
              {sourceHtml && <div dangerouslySetInnerHTML={{ __html: sourceHtml[name] ?? '' }} />}
            </Editor>
          ) : (
            <TextField
              label={labelOf(index)}
              text={text}
              leastRows={1}
              onText={(next) => onEdit({ ...files, [name]: next })}
            />
          )}
          {manage && (
            <button type="button" class="wb-quiet" onClick={() => onRemove(without(name))}>
              Remove this file
            </button>
          )}
        </details>
      ))}
      {manage && (
        <NewFile
          taken={Object.keys(files)}
          onAdd={(name, text) => onEdit({ ...files, [name]: text })}
        />
      )}
    </div>
  );
}

const NAME_TAKEN = 'That name is taken.';

interface NewFileProps {
  taken: string[];
  onAdd(name: string, text: string): void;
}

function NewFile({ taken, onAdd }: NewFileProps): JSX.Element {
  const [name, setName] = useState('');
  const [problem, setProblem] = useState<string>();
  const [opened, setOpened] = useState(false);
  const picker = useRef<HTMLInputElement>(null);
  const isTaken = (wanted: string): boolean => taken.includes(wanted) || isMainFile(wanted);

  async function upload(field: HTMLInputElement): Promise<void> {
    const file = field.files?.[0];
    field.value = '';
    if (!file) return;
    try {
      if (isTaken(file.name)) throw new Error(NAME_TAKEN);
      onAdd(file.name, await readSuppliedFile(file));
      setProblem(undefined);
    } catch (error) {
      setProblem(`${file.name} was not added. ${(error as Error).message}`);
    }
  }

  function add(event: Event): void {
    event.preventDefault();
    const wanted = name.trim();
    const found = isTaken(wanted) ? NAME_TAKEN : fileNameProblem(wanted);
    setProblem(found);
    if (found) return;
    onAdd(wanted, '');
    setName('');
  }

  return (
    <details onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>Supply a file for the program to read</summary>
      <form class="wb-new-file" onSubmit={add}>
        <input
          class="fb-field"
          aria-label="File name"
          placeholder="scores.txt"
          autocapitalize="off"
          spellcheck={false}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <button class="fb-button">Add file</button>
        <button type="button" class="fb-button" onClick={() => picker.current?.click()}>
          Upload a file
        </button>
        {opened && (
          <input
            ref={picker}
            type="file"
            hidden
            onChange={(event) => upload(event.currentTarget)}
          />
        )}
      </form>
      {problem && (
        <p class="fb-note bad" role="alert">
          {problem}
        </p>
      )}
    </details>
  );
}

const HEX_BYTES_SHOWN = 512;

/** Text as it is; anything else as its first bytes in hexadecimal. */
function preview(bytes: Uint8Array): string {
  try {
    if (!bytes.includes(0)) return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Not UTF-8, so shown as bytes.
  }
  const hex = Array.from(bytes.subarray(0, HEX_BYTES_SHOWN), (byte, index) => {
    return byte.toString(16).padStart(2, '0') + (index % 16 === 15 ? '\n' : ' ');
  });
  return hex.join('') + (bytes.length > HEX_BYTES_SHOWN ? '…' : '');
}

const FILES_SHOWN = 20;

export function WrittenFiles({ files }: { files: Record<string, Uint8Array> }): JSX.Element | null {
  const entries = Object.entries(files);
  if (entries.length === 0) return null;
  return (
    <div class="wb-section wb-files">
      {entries.slice(0, FILES_SHOWN).map(([name, bytes]) => (
        <details key={name} open={entries.length <= 2}>
          <summary>
            <span class="wb-label">File written</span> <code>{name}</code>{' '}
            <span class="wb-aside">{bytes.length === 1 ? '1 byte' : `${bytes.length} bytes`}</span>
          </summary>
          <div class="wb-scroll" tabIndex={0}>
            <Transcript chunks={[{ stream: 'stdout', text: preview(bytes) }]} />
          </div>
          <button
            type="button"
            class="wb-quiet wb-needs-script"
            onClick={() => download(name, bytes)}
          >
            Save this file
          </button>
        </details>
      ))}
      {entries.length > FILES_SHOWN && (
        <p class="wb-aside">{entries.length - FILES_SHOWN} more files are not shown.</p>
      )}
    </div>
  );
}
