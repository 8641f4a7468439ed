import { attempt, run } from "../run.mjs";
import { TARBALLS, tarballOf } from "./tarballs.mjs";

/** Publishes, in order, the versions that the registry lacks. So a run that was cut short can be repeated. */
export function publish(manifests, registry) {
  // A registry that is configured for the scope would win over --registry.
  const where = registry ? [`--registry=${registry}`, `--@citable:registry=${registry}`] : [];
  for (const manifest of manifests) {
    const spec = `${manifest.name}@${manifest.version}`;
    if (isPublished(spec, where)) console.log(`${spec} is published already`);
    // npm may ask for a one-time password.
    else
      run("npm", ["publish", tarballOf(manifest), "--access=public", "--loglevel=warn", ...where], {
        cwd: TARBALLS,
        stdio: "inherit",
      });
  }
}

function isPublished(spec, where) {
  const args = ["view", spec, "version", "--prefer-online", ...where];
  const { status, stdout, stderr } = attempt("npm", args, { stdio: "pipe" });
  if (status !== 0 && !stderr.includes("E404")) throw new Error(`Could not look up ${spec}:\n${stderr}`);
  return status === 0 && stdout.trim() !== "";
}
