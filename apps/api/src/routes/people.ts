import { PageOf } from '@fieldproof/shared/contracts/pages';
import {
  Colleague,
  ColleagueQuery,
  NewUser,
  User,
  UserPatch,
  UserQuery,
} from '@fieldproof/shared/contracts/people';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { listColleagues } from '@fieldproof/shared/directory/staff/colleagues';
import { changeUser, createUser } from '@fieldproof/shared/directory/staff/edit';
import { ADMINS, MANAGERS_AND_UP, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { listUsers, readUser } from '@fieldproof/shared/org/people/users';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['People'];

export const userRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/users',
    {
      config: { access: ADMINS },
      schema: { tags, summary: 'Create a user', body: NewUser, response: { 201: User } },
    },
    async (request, reply) => reply.code(201).send(unwrap(await createUser(deps, request.body))),
  );

  app.get(
    '/v1/users',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List users, by email or by name',
        querystring: UserQuery,
        response: { 200: PageOf(User) },
      },
    },
    async (request) => unwrap(await listUsers(deps.db, request.query)),
  );

  app.get(
    '/v1/users/:id',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: { tags, summary: 'Read a user', params: IdParams, response: { 200: User } },
    },
    async (request) => unwrap(await readUser(deps.db, request.params.id)),
  );

  app.patch(
    '/v1/users/:id',
    {
      // A new address may take over all that named it.
      config: { access: ADMINS, bearsOnPlans: true, deadline: 'long' },
      schema: {
        tags,
        summary: 'Change or deactivate a user',
        params: IdParams,
        body: UserPatch,
        response: { 200: User },
      },
    },
    async ({ actor, params, body }) => unwrap(await changeUser(deps, actor, params.id, body)),
  );

  app.get(
    '/v1/people',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'Find people by name, with an account or without',
        querystring: ColleagueQuery,
        response: { 200: PageOf(Colleague) },
      },
    },
    async ({ actor, query }) => unwrap(await listColleagues(deps.db, actor, query)),
  );
};
