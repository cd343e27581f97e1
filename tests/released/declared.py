"""The interface that the code declares: commands, routes and the Python API.

Each function maps a name to its facts. A fact that starts with `needs` is a demand on the caller.
"""

import argparse
import inspect
import re
from unittest import mock

from fastapi.routing import iter_route_contexts

from addestramento import api

from .product import printed, run


def commands():
    with mock.patch.object(
        argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit
    ) as parse:
        run()
    return dict(_commands("addestramento", parse.call_args.args[0]))


def _commands(name, parser):
    facts, subcommands, position = [], {}, 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            subcommands = action.choices
            if action.required:
                facts.append("needs a subcommand")
        elif action.option_strings:
            facts += _argument(action.option_strings, action)
        else:
            position += 1
            facts += _argument([f"argument {position}"], action)
    for group in parser._mutually_exclusive_groups:
        if group.required:
            facts.append("needs one option of a group")
    yield name, facts
    for word, subparser in subcommands.items():
        yield from _commands(f"{name} {word}", subparser)


def _argument(names, action):
    takes_value = action.option_strings and action.nargs != 0
    for name in names:
        yield f"{name} VALUE" if takes_value else name
    name = names[-1]
    for choice in action.choices or ():
        yield f"{name} = {choice}"
    if action.nargs in ("*", "+"):
        yield f"{name} takes several"
    if isinstance(action, argparse._AppendAction):
        yield f"{name} repeats"
    if action.required and action.nargs != "*":
        yield f"needs {name}"


def routes():
    with mock.patch("uvicorn.Server.run", autospec=True) as serve:
        printed("aula", "--senza-browser", "--porta", "0")
    server, listeners = serve.call_args.args
    for listener in listeners:
        listener.close()
    app = server.config.app
    found = {}
    for route in iter_route_contexts(app.routes):
        for method in route.methods or ["SOCKET OR FILES"]:
            found[_route(method, route.path)] = []
    described = app.openapi()
    schemas = described["components"]["schemas"]
    for path, operations in described["paths"].items():
        for method, operation in operations.items():
            found[_route(method, path)] = [
                *_parameters(operation, schemas),
                *_body(operation, schemas),
            ]
    return dict(sorted(found.items(), key=lambda item: item[0].rpartition(" ")[::-1]))


def _route(method, path):
    """A client never sees the name of a parameter in the path."""
    return f"{method.upper()} {re.sub('{.*?}', '*', path)}"


def _resolved(schema, schemas):
    if "$ref" in schema:
        return schemas[schema["$ref"].rpartition("/")[2]]
    return schema


def _parameters(operation, schemas):
    for parameter in operation.get("parameters", ()):
        name = "path"
        if parameter["in"] != "path":
            name = f"{parameter['in']} {parameter['name']}"
            yield name
            if parameter["required"]:
                yield f"needs {name}"
        for choice in _resolved(parameter["schema"], schemas).get("enum", ()):
            yield f"{name} = {choice}"


def _body(operation, schemas):
    for media_type, content in operation.get("requestBody", {}).get("content", {}).items():
        yield f"body {media_type}"
        schema = _resolved(content["schema"], schemas)
        for name, value in schema.get("properties", {}).items():
            yield f"field {name}"
            if name in schema.get("required", ()):
                yield f"needs field {name}"
            for choice in _resolved(value, schemas).get("enum", ()):
                yield f"field {name} = {choice}"


def python_api():
    found = {}
    for name in api.__all__:
        member = getattr(api, name)
        if inspect.isclass(member) and issubclass(member, Exception):
            found[name] = ["is an exception"]
            continue
        found[name] = list(_signature(member))
        for method_name, method in inspect.getmembers(member, inspect.isfunction):
            if not method_name.startswith("_"):
                found[f"{name}.{method_name}"] = list(_signature(method))
    return found


def _signature(function):
    parameters = dict(inspect.signature(function).parameters)
    parameters.pop("self", None)
    for position, (name, parameter) in enumerate(parameters.items(), 1):
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"argument {position} is {name}"
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            yield f"keyword {name}"
        if parameter.default is parameter.empty:
            yield f"needs {name}"
        else:
            yield f"{name} defaults to {parameter.default!r}"
