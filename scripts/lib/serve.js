import { startServer } from "./server.js";

try {
  const site = await startServer({ port: Number(process.argv[2]) });
  console.log(`Serving dist/ at ${site.url()} (Ctrl-C stops)`);
} catch (error) {
  console.error(`error: ${/** @type {Error} */ (error).message}\nSet PORT to choose another port.`);
  process.exit(1);
}
