// Validates Kubernetes and KEDA manifests against their schemas. That finds wrong types and missing fields, but not a misspelt key.
import { readFileSync } from "node:fs";
import { parseAllDocuments } from "yaml";

for (const path of process.argv.slice(2)) {
  for (const manifest of parseAllDocuments(readFileSync(path, "utf8")).map((document) => document.toJS())) {
    const library = manifest.apiVersion.startsWith("keda.sh/") ? "@kubernetes-models/keda" : "kubernetes-models";
    const models = await import(`${library}/${manifest.apiVersion}/${manifest.kind}`);
    new models[manifest.kind](manifest).validate();
  }
}
