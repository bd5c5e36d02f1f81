import { serveInNode } from '../../../runtime/node/node-serve.ts';
import { databaseService } from './database-service.ts';
import { NODE_ENGINES } from './node-engines.ts';

serveInNode(databaseService(NODE_ENGINES));
