/** The files of an installed package whose handler reads one extension, and says who read it. */
export function adapterFiles(name, { id = name, extension, version = "1.0.0", prelude = "" }) {
  const handlers = [{ id, export: "make", extensions: [extension] }];
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({
      name,
      version,
      type: "module",
      exports: { import: "./main.js" },
      citable: { handlers },
    }),
    [`node_modules/${name}/main.js`]: `${prelude}
      export const make = (options) => ({
        id: "${id}", kind: "note", extensions: ["${extension}"], options,
        read: () => [{ type: "paragraph", content: "Read by ${name}" + (options?.suffix ?? "") }],
      });`,
  };
}

export const hostFile = (dependencies, more = {}) => ({
  "package.json": JSON.stringify({
    dependencies: Object.fromEntries(dependencies.map((name) => [name, "*"])),
    ...more,
  }),
});
