"""A library's API, written as FastAPI's tutorial would."""
from datetime import date, datetime, timezone
from enum import Enum
from typing import List, Literal, Optional, Union

from fastapi import Depends, FastAPI, Form, HTTPException, Query, Request, UploadFile
from fastapi.responses import JSONResponse, Response
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field

app = FastAPI(title="Library")
oauth2 = OAuth2PasswordBearer(tokenUrl="token")


class Genre(str, Enum):
    novel = "novel"
    poetry = "poetry"


class Paper(BaseModel):
    kind: Literal["paper"]
    pages: int


class Audio(BaseModel):
    kind: Literal["audio"]
    minutes: float


class BookIn(BaseModel):
    title: str = Field(min_length=1)
    genre: Genre = Genre.novel
    published: date
    # Pydantic 1 does not say by itself that a field may be null.
    author: Optional[int] = Field(None, nullable=True)
    edition: Union[Paper, Audio] = Field(discriminator="kind")


class Book(BookIn):
    id: int
    added: datetime


class Page(BaseModel):
    items: List[Book]
    total: int


class Token(BaseModel):
    access_token: str
    token_type: str


class Cover(BaseModel):
    name: str
    size: int
    caption: str


class Problem(BaseModel):
    detail: str


def stored(book_id, book):
    return Book(id=book_id, added=datetime.now(timezone.utc), **book.dict())


FIRST = BookIn(title="First", published=date(2020, 1, 2), edition=Paper(kind="paper", pages=9))
books = {number: stored(number, FIRST) for number in range(1, 8)}
covers = {}


def signed_in(token: str = Depends(oauth2)):
    if token != "library-token":
        raise HTTPException(401, "Bad token")


private = {"dependencies": [Depends(signed_in)], "responses": {404: {"model": Problem}}}


@app.post("/token", response_model=Token)
def login(form: OAuth2PasswordRequestForm = Depends()):
    if form.password != "p&ss word":
        raise HTTPException(400, "Wrong password")
    return Token(access_token="library-token", token_type="bearer")


@app.get("/books", response_model=Page, **private)
def list_books(
    skip: int = 0,
    limit: int = 3,
    author: Optional[int] = Query(None, nullable=True),
    genre: List[Genre] = Query([]),
    since: Optional[date] = None,
):
    found = [
        book
        for book in books.values()
        if author in (None, book.author) and (not genre or book.genre in genre) and book.published >= (since or date.min)
    ]
    return Page(items=found[skip : skip + limit], total=len(found))


@app.post("/books", response_model=Book, status_code=201, **private)
def create_book(book: BookIn):
    book_id = max(books) + 1
    books[book_id] = stored(book_id, book)
    return books[book_id]


@app.get("/books/{book_id}", response_model=Book, **private)
def read_book(book_id: int, request: Request):
    if book_id not in books:
        raise HTTPException(404, "No such book")
    if "x-drift" in request.headers:
        # What a careless change to the server would do.
        body = {**books[book_id].dict(include={"id", "genre", "author", "edition"}), "name": "First"}
        return JSONResponse({**body, "id": str(book_id), "published": None, "added": "2020-01-02T03:04:05Z"})
    return books[book_id]


@app.delete("/books/{book_id}", status_code=204, **private)
def delete_book(book_id: int):
    del books[book_id]


@app.put("/books/{book_id}/cover", response_model=Cover, **private)
async def upload_cover(book_id: int, file: UploadFile, caption: str = Form("")):
    covers[book_id] = await file.read()
    return Cover(name=file.filename, size=len(covers[book_id]), caption=caption)


IMAGE = {200: {"content": {"image/png": {"schema": {"type": "string", "format": "binary"}}}}}


@app.get("/books/{book_id}/cover", response_class=Response, responses=IMAGE, dependencies=[Depends(signed_in)])
def download_cover(book_id: int):
    return Response(covers[book_id], media_type="image/png")
