// MicroPython's package, with types for what we use of it and of Emscripten's file system in it.

// @ts-expect-error The package has no types.
import { loadMicroPython } from '@micropython/micropython-webassembly-pyscript';

/**
 * @typedef {object} FileNode
 * @property {number} usedBytes
 * @property {object} node_ops
 * @property {(parent: FileNode, name: string) => FileNode} node_ops.lookup
 * @property {(parent: FileNode, name: string, mode: number) => FileNode} node_ops.mknod
 * @property {(node: FileNode) => string[]} node_ops.readdir
 *
 * @typedef {object} Stream
 * @property {number} fd
 * @property {object} stream_ops
 * @property {() => number} [stream_ops.poll]
 * @property {() => void} [stream_ops.read]
 * @property {(stream: Stream, heap: Int8Array, offset: number, length: number) => number} [stream_ops.write]
 *
 * @typedef {object} FileSystem
 * @property {new (errno: number) => Error} ErrnoError
 * @property {(descriptor: number) => Stream} getStream
 * @property {(parent: FileNode, name: string) => FileNode} lookupNode
 * @property {(path: string) => FileNode} mkdir
 * @property {(path: string, flags: string) => Stream} open
 *
 * @typedef {object} Interpreter
 * @property {FileSystem} FS
 * @property {(name: string, module: object) => void} registerJsModule
 * @property {(code: string) => void} runPython
 */

/** @type {unknown} */
const untyped = loadMicroPython;

export const load = /** @type {(options: {pystack: number, heapsize: number}) => Promise<Interpreter>} */ (untyped);
