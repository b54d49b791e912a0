/** @import {FileNode, FileSystem} from './engine.js' */

/**
 * A folder that can only be read. Paths start with a slash, and each function throws if it cannot answer.
 *
 * @typedef {object} Folder
 * @property {(path: string) => string[]} list
 * @property {(path: string) => Uint8Array} read
 * @property {(path: string) => {size: number, isDirectory(): boolean, isFile(): boolean}} stat
 */

const DIRECTORY_MODE = 0o040777;
const FILE_MODE = 0o100666;
/** As Emscripten numbers it. */
const EACCES = 2;

/**
 * Makes a folder appear in the interpreter's file system, which is in memory and keeps what the script writes.
 * Nothing is read until the script asks for it, as the folder may be huge.
 *
 * @param {FileSystem} fs
 * @param {string} mountPoint
 * @param {Folder} folder
 * @param {(path: string, bytes: Uint8Array) => Uint8Array} adapt gives what the interpreter is to see of a .py file
 */
export function mount(fs, mountPoint, folder, adapt = (_, bytes) => bytes) {
  const root = fs.mkdir(mountPoint);
  const inMemory = root.node_ops;

  /**
   * @param {FileNode} directory
   * @param {string} path
   */
  function mirror(directory, path) {
    // A name is looked for only once, so that a file that the script removes stays away.
    const asked = new Set();
    directory.node_ops = {
      ...inMemory,
      lookup(parent, name) {
        const node = !asked.has(name) && attempt(() => create(parent, name, `${path}/${name}`));
        asked.add(name);
        return node || inMemory.lookup(parent, name);
      },
      readdir(node) {
        for (const name of attempt(() => folder.list(`${path}/`))?.sort() ?? []) {
          attempt(() => fs.lookupNode(node, name));
        }
        return inMemory.readdir(node);
      },
    };
    return directory;
  }

  /**
   * @param {FileNode} parent
   * @param {string} name
   * @param {string} path
   */
  function create(parent, name, path) {
    const found = folder.stat(path);
    if (!found.isFile()) {
      return found.isDirectory() && mirror(inMemory.mknod(parent, name, DIRECTORY_MODE), path);
    }
    let contents = /\.py$/i.test(name) ? attempt(() => adapt(path, folder.read(path))) : undefined;
    const file = inMemory.mknod(parent, name, FILE_MODE);
    file.usedBytes = contents?.length ?? found.size;
    return Object.defineProperty(file, 'contents', {
      get() {
        if (contents === undefined && !(contents = attempt(() => new Uint8Array(folder.read(path))))) {
          throw new fs.ErrnoError(EACCES);
        }
        return contents;
      },
      set(/** @type {Uint8Array} */ written) {
        contents = written;
      },
    });
  }

  mirror(root, '');
}

/**
 * @template T
 * @param {() => T} action
 */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}
