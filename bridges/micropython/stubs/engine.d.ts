// The types of what the bridge uses of MicroPython's package, which has none, and of Emscripten's file system in it.

declare module '@micropython/micropython-webassembly-pyscript' {
  export interface FileNode {
    contents: Uint8Array;
    usedBytes: number;
    node_ops: {
      lookup(parent: FileNode, name: string): FileNode;
      mknod(parent: FileNode, name: string, mode: number): FileNode;
      readdir(node: FileNode): string[];
    };
  }

  export interface Stream {
    fd: number;
    stream_ops: {
      poll?(): number;
      read?(): void;
      write?(stream: Stream, heap: Int8Array, offset: number, length: number): number;
    };
  }

  export interface FileSystem {
    ErrnoError: new (errno: number) => Error;
    getStream(descriptor: number): Stream;
    lookupNode(parent: FileNode, name: string): FileNode;
    mkdir(path: string): FileNode;
    open(path: string, flags: string): Stream;
  }

  export function loadMicroPython(options: { pystack: number }): Promise<{
    FS: FileSystem;
    registerJsModule(name: string, module: object): void;
    runPython(code: string): void;
  }>;
}
