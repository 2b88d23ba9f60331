import { Engine, NativeDriver } from 'checkpoint-inspectors/bootstrap';

const engine = new Engine(new NativeDriver('config'), new NativeDriver('actions'));
await engine.start(process.argv.slice(2));
